// should not generate diagnostics
const slack = "xoxb-stand-in-for-tests";
const google = "ya29.stand_in_for_tests";
const session = "eyaaaaaaaaaaaaaaaaaaaa.eybbbbbbbbbbbbbbbbbbbb.cccccccccccc";
const account = '{"type":"service_account"}';
