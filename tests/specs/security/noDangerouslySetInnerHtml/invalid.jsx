<article dangerouslySetInnerHTML={{ __html: review.text }} />;
React.createElement("article", { dangerouslySetInnerHTML: markup });
