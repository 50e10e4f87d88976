<title>${page} of ${pages}</title>;
