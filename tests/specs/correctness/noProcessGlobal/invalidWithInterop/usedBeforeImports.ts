process.env.TZ = "UTC";
import "./pid";
