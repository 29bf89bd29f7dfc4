"""Encodings and output validators. They share no logic with the algorithms."""
