"""What a claim is made of: settings, and checks of a few kinds."""
