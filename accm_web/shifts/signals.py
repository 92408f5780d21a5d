from django.dispatch import Signal

# Sent inside the transaction that wrote an entry, with `shift`, `entry` and `outcome`, once the rows
# of its communications are up to date. What a receiver writes is committed with it, or not at all.
journalled = Signal()
