const folder = String.raw`reports/${year}`;
