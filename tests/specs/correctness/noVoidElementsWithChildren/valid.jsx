// should not generate diagnostics
<input type="submit" value="Send" />;
<hr></hr>;
<Input>Send</Input>;
React.createElement("input", { type: "submit" });
