"""What every page shares: wording, the frame and the translations."""
