"""How many faults that nobody chose does `verify` notice? Run by `make mutation`."""
