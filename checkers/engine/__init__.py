"""What `verify` and `search` run on: pools of workers, a ledger of finished work, and progress."""
