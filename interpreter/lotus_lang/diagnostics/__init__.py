"""Diagnostics as data, and the catalogues that put them into words."""
