DEV: { checkInvariants(); }
setup: { connect(); }
