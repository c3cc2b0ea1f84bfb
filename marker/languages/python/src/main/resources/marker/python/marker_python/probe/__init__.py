"""Runs beside student code, and sends its values out as data.

A probe starts for every submission, so it imports almost nothing of the library. Even `typing` would double its start.
"""
