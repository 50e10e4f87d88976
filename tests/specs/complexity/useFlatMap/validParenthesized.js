// should not generate diagnostics
(posts.map(tagsOf)).flat();
