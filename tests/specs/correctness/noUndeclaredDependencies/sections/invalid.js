import "dev-only";
import "peer-only";
import "optional-only";
import "bundled-only";
