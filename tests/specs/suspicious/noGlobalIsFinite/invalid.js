if (isFinite(limit)) cap(limit);
use({ isFinite }, window.isFinite, window["isFinite"], window?.["isFinite"]);
