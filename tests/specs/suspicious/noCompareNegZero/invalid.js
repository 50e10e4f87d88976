if (speed === -0) reverse();
check(-0 <= speed);
const reportedOnce = -0 === -0;
