switch (step) { case 1: function usedAfterTheSwitch() {} }
usedAfterTheSwitch();
