import { z } from "zod";
import { translate } from "./words";
const oneCall = { title: translate("title"), id: props.id, hidden: false };
const orderKept = { zone: 1, first: reader.int(), second: reader.int() };
const builtIns = { name: name.trim(), ids: rows.map((row) => row.id), at: new Date(), age: Math.round(age) };
const schema = { name: z.string().min(1), age: z.number() };
const waits = async () => ({ user: await load(), admin: false });
mutation({ prepare: (input: Input) => input.id, finish: (prepared) => log(prepared) });
const notAnArgument = { prepare: (input) => input.id, finish: (prepared) => log(prepared) };
