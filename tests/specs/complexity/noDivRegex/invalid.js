const padding = /=+$/;
