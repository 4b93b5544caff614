"""One module for each command, named for it. These are the functions of the library."""
