/* should not generate diagnostics */
import { forwardRef } from "@nestjs/common";
forwardRef(() => Billing);
