from django.dispatch import Signal

# Sent inside the transaction that wrote an entry, with `shift`, `entry` and `outcome`, once the rows
# of its communications are up to date. What a receiver writes is committed with it, or not at all.
journalled = Signal()

# Sent by the clock after a tick is committed, with `shifts`: the (shift, world) of each whose time has
# entered a new second. Both are the clock's own, and must not be changed or acted on.
ticked = Signal()
