"""From a request to its checks and their shards, and the order in which those run."""
