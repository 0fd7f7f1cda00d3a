"""The store of work in progress: where the app records each act, so that nothing is lost."""
