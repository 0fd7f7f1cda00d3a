"""A user's work as a whole: the project, its file, and the store of work in progress."""
