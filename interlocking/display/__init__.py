"""What the operators read: state words, the guide, alarms and the list of exclusions."""
