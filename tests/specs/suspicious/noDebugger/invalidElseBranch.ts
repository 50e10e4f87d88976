if (isReady) start();
else debugger;
