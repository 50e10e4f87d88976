<DialogContent><input autoFocus /></DialogContent>;
<AlertDialog><input autoFocus /></AlertDialog>;
