"""The desks of the dispatcher, the maintainer and the instructor, and the diagram."""
