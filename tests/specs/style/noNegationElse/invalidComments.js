const withLineComments = !paid
  ? "due" // Sends a reminder.
  : "settled";
const withBlockComments = !paid ? /* late */ "due" : "settled" /* closed */;
const withLeadingComment = !paid
  ? // Sends a reminder.
    "due"
  : "settled";
