"""A user's work as a whole: the project, its file, and the copies that the app keeps as it goes."""
