// @ts-check
import { follow } from "./live.js";

follow(`${location.pathname}/events`, "No connection: this board is not up to date. It catches up by itself.");
