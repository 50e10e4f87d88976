connect(process.env.BILLING_URL, process.env.OLD_BILLING_URL);
