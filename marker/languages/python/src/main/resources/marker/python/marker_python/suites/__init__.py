"""Runs a course's own tests, with pytest where it is installed and otherwise with unittest."""
