it.skip("builds the image", async () => {}, 9000);
it.skip("pulls the image", { retry: 2 }, async () => {});
