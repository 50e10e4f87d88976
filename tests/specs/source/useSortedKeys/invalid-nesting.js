listen({ close() {}, open: () => {}, port: [80] });
