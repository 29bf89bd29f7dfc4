"""`check_locality`: is a user's algorithm local?"""
