import * as DATE_FNS from "date-fns";
import { parse as parse_date } from "./dates";

const line_total = DATE_FNS.sum(parse_date("today"));
let RETRY_COUNT = line_total;
export const unit_price = { line_total, "Tax": RETRY_COUNT };

class CSVReader<row> {
  #raw_text = "";
  static Default_Separator = ",";
  constructor(private File_Path: string) {}
  ReadAll(MAX_ROWS: number): row[] {
    try {
      return parse(this.#raw_text, MAX_ROWS);
    } catch (Failure) {
      throw Failure;
    }
  }
}

enum Size { EXTRA_LARGE }
interface Row { CELL_COUNT: number; [Column: string]: number }
export { CSVReader as csv_reader };
const größe = 1;
