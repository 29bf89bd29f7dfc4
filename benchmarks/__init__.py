"""Measurements of speed, memory and rounds. Run each as ``python -m benchmarks.NAME``."""
