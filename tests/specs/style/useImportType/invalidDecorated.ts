import { Mailer } from "./mailer";
import { Report } from "./report";

@Injectable()
export class Sender {
  constructor(mailer: Mailer) {}
  send(report: Report) {}
}
