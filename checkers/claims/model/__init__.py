"""The LOCAL model: outputs depend only on what the charged rounds can reveal."""
