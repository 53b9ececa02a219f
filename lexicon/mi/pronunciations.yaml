# The letters that Maori lacks have their English names, in Maori sounds.
letters: {a: ˈaː, e: ˈeː, i: ˈiː, o: ˈoː, u: ˈuː, h: hˈaː, k: kˈaː, m: mˈaː, n: nˈaː, p: pˈaː, r: ɾˈaː, t: tˈaː, w: wˈaː,
          b: pˈiː, c: hˈiː, d: tˈiː, f: ˈefe, g: ŋˈaː, j: hˈei, l: ˈeɾe, q: kˈiuː, s: ˈehe, v: wˈiː, x: ˈekihi, y: wˈai,
          z: hˈeti}
