"""One writer per format, and project files. A writer turns a result into bytes and touches no file."""
