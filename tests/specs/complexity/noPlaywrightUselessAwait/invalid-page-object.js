import { expect } from "@playwright/test";
const row = await orders.rows.last();
expect(await ordersPage.url()).toContain("/orders");
