/* should not generate diagnostics */
/** Not checked in a declaration file. **/
declare let price: number;
