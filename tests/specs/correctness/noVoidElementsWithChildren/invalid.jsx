<input type="submit">Send</input>;
<hr className="wide" dangerouslySetInnerHTML={ornament} children="§" />;
React.createElement("input", { children: label, type: "submit" }, "Send", icon);
