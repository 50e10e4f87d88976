switch (step) {
  case 1: function retry() {} break;
  case 2: retry();
}
