"""Parses files and resolves their names. It runs none of their code."""
