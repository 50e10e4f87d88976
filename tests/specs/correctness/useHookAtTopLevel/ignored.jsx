usePlugin(logger);
useLogger();
