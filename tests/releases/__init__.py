"""What each release must keep doing. docs/extending.md says how to hold one."""
