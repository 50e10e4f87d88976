interface StillGlobal {}
